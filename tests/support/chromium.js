import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright-core";
import { extract } from "tar";

const ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-pings",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  // WebGL without a graphics card. A 2D canvas is far quicker when it does not go that way too.
  "--disable-accelerated-2d-canvas",
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--ignore-gpu-blocklist",
];

const ARCHIVES = fileURLToPath(new URL("../../node_modules/@sparticuz/chromium/bin", import.meta.url));

/** The package's own unpacking lets a second process start a half-written browser. Here the folder appears whole. */
function unpack() {
  const version = statSync(join(ARCHIVES, "chromium.br")).size;
  const folder = join(tmpdir(), `polyadic-chromium-${process.getuid()}-${version}`);
  if (existsSync(join(folder, "chromium"))) return folder;
  const draft = mkdtempSync(`${folder}-`);
  const inflate = (name) => brotliDecompressSync(readFileSync(join(ARCHIVES, `${name}.br`)));
  writeFileSync(join(draft, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const [name, into] of Object.entries({ swiftshader: ".", al2023: "system", fonts: "fonts" })) {
    mkdirSync(join(draft, into), { recursive: true });
    extract({ cwd: join(draft, into), sync: true, preserveOwner: false }).end(inflate(`${name}.tar`));
  }
  const fonts = `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`;
  writeFileSync(join(draft, "fonts/fonts.conf"), fonts);
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(join(folder, "chromium"))) throw error;
  }
  return folder;
}

/** A bare machine may lack NSS and fonts, and then uses those that come with the browser. */
function packagedBrowser() {
  const folder = unpack();
  const executablePath = join(folder, "chromium");
  const env = { ...process.env };
  if (spawnSync(executablePath, ["--version"]).status !== 0) env.LD_LIBRARY_PATH = join(folder, "system/lib");
  if (!existsSync("/etc/fonts/fonts.conf")) env.FONTCONFIG_PATH = join(folder, "fonts");
  return { executablePath, env };
}

/** Headless Chromium: the one in CHROME_PATH, else the packaged one on Linux x64, else an installed Chrome. */
export function launchBrowser() {
  if (process.env.CHROME_PATH) return chromium.launch({ args: ARGS, executablePath: process.env.CHROME_PATH });
  const isPackaged = process.platform === "linux" && process.arch === "x64";
  return chromium.launch({ args: ARGS, ...(isPackaged ? packagedBrowser() : { channel: "chrome" }) });
}
