import type { Rolldown } from "vite";

type Context = Pick<Rolldown.ChunkingContext, "getModuleInfo">;

/** A module, and all the modules and pages that load it at once, and not on demand. */
function usersOf(id: string, context: Context): string[] {
  const reached = new Set([id]);
  for (const module of reached) {
    for (const importer of context.getModuleInfo(module)?.importers ?? []) reached.add(importer);
  }
  return [...reached];
}

/**
 * Puts what a page needs for its first screen into a few files. Left alone, the bundler makes more than twenty for
 * the app, one for each set of on-demand parts that share a module. A browser fetches only six at a time over
 * HTTP/1.1, and the wasm would wait behind them. A single file would draw the graph later, since it would get only
 * half of the link while the wasm takes the other half.
 */
export function firstScreenChunk(id: string, context: Context): string | null {
  if (id.endsWith(".html") || id.endsWith("/app/main.ts")) return null;
  const users = usersOf(id, context);
  const pages = users.filter((user) => user.endsWith(".html"));
  const lessons = pages.filter((page) => page.includes("/www/lessons/"));
  // A script that only one or two lessons use may act on their pages as it loads, so it stays with them.
  if (lessons.length === pages.length) return lessons.length > 2 ? "lessons" : null;
  if (lessons.length > 0) return "shared";
  if (id.includes("/node_modules/")) return "libraries";
  // What the view imports goes with it, so that no two of the files import each other.
  return users.some((user) => user.includes("/www/view/")) ? "view" : "app";
}
