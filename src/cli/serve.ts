/**
 * Serves the built web page on the loopback address. Its files are read once, and a request can only name one of
 * them, so no path from a request reaches the file system.
 */
import { spawn } from "node:child_process";
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { InvalidInputError } from "../index.ts";
import { type Options, type Usage, usageError } from "./command.ts";
import { isTerminal, STDOUT, writeAll } from "./streams.ts";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 2278;

export const SERVE: Usage = {
  name: "serve",
  operands: "",
  summary: "the web page, on this computer only",
  flags: [
    {
      name: "port",
      key: "port",
      value: "N",
      numeric: true,
      help: `the port (default: ${DEFAULT_PORT}, or a free one)`,
    },
    { name: "no-open", key: "noOpen", help: "do not start a browser" },
  ],
  commonFlags: [],
  examples: ["serve", "serve --port 8000 --no-open"],
};

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

type Site = ReadonlyMap<string, { readonly type: string; readonly body: Buffer }>;

function readSite(): Site {
  const folder = join(dirname(realpathSync(process.argv[1])), "web");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => extname(name) in TYPES);
  const path = (name: string): string => (name === "index.html" ? "/" : `/${name.replaceAll("\\", "/")}`);
  return new Map(
    names.map((name) => [path(name), { type: TYPES[extname(name)], body: readFileSync(join(folder, name)) }]),
  );
}

/** Another site can point a name of its own at this address, so the name in the request must be ours. */
function respond(site: Site, { method, url = "", headers }: IncomingMessage, response: ServerResponse): void {
  const file = site.get(url.split("?")[0].replace(/^\/index\.html$/, "/"));
  if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(headers.host ?? "")) response.writeHead(403).end();
  else if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
  else if (!file) response.writeHead(404).end();
  else response.writeHead(200, { "content-type": file.type, "x-content-type-options": "nosniff" }).end(file.body);
}

/** False if the port cannot be had. */
function listen(server: Server, port: number): Promise<boolean> {
  return new Promise((settle) => server.once("error", () => settle(false)).listen(port, LOOPBACK, () => settle(true)));
}

/** The address is printed as well, so it does not matter if there is no browser to start. */
function openBrowser(address: string): void {
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

export async function serve(operands: readonly string[], { port, noOpen }: Options): Promise<void> {
  if (operands.length > 0) throw usageError("serve takes no formula. Type it in the page.");
  const wanted = Number(port ?? DEFAULT_PORT);
  if (!Number.isInteger(wanted) || wanted < 0 || wanted > 65535) throw usageError("--port must be from 0 to 65535.");
  const site = readSite();
  const server = createServer((request, response) => respond(site, request, response));
  if (!(await listen(server, wanted)) && (port !== undefined || !(await listen(server, 0)))) {
    throw new InvalidInputError("port-unavailable", `The port ${wanted} is in use or not allowed. Try another --port.`);
  }
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  writeAll(STDOUT, `The page is at ${address} until you press Ctrl-C.\n`);
  if (!noOpen && isTerminal(STDOUT)) openBrowser(address);
}
