import { once } from "node:events";
import { createServer } from "node:http";
import type { Server } from "node:http";
import sirv from "sirv";

/** Serves a built site on loopback, under its base path, as a plain static host would. */
export async function serveFolder(folder: string, base: string, port: number): Promise<Server> {
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    const url = request.url ?? "/";
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      return files(request, response, () => void response.writeHead(404).end("Not found"));
    }
    if (url === "/" || `${url}/` === base) response.writeHead(302, { location: base }).end();
    else response.writeHead(404).end("Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
