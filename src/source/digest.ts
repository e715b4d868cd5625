import { createRequire } from "node:module";

/** The SHA-256 of some bytes. Few runs need one, and `node:crypto` is slow to load. */
export function sha256(content: Uint8Array | string, encoding: "hex" | "base64" = "hex"): string {
  const { createHash } = createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(content).digest(encoding);
}
