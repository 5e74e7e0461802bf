import { posix } from "node:path";
import type { Plugin, Rolldown } from "vite";

/**
 * Has each page ask at once for what its scripts would ask for only when they run: the wasm and, on a page with
 * figures, the code that draws them. A link needs no inline script, so the Content-Security-Policy can stay strict.
 */
export function preload(): Plugin {
  return {
    name: "kecs:preload",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler(html, { path, bundle = {} }) {
        const href = (file: string) => posix.relative(posix.dirname(path), `/${file}`);
        const scripts = html.includes("<kecs-graph") ? figureScripts(bundle) : [];
        const links = [
          ...scripts
            .filter((file) => !html.includes(file))
            .map((file) => ({ rel: "modulepreload", crossorigin: true, href: href(file) })),
          // The library's own fetch takes this download over. With `crossorigin`, Safari would start a second.
          { rel: "preload", as: "fetch", fetchpriority: "low", href: href(wasmFile(bundle)) },
        ];
        return links.map((attrs) => ({ tag: "link", attrs, injectTo: "head" }));
      },
    },
  };
}

function wasmFile(bundle: Rolldown.OutputBundle): string {
  const file = Object.keys(bundle).find((name) => /^assets\/kecs-.*\.wasm$/.test(name));
  if (!file) throw new Error("the site has no assets/kecs-*.wasm to preload");
  return file;
}

/** The chunk that `<kecs-graph>` imports on demand, and the chunks that it imports. */
function figureScripts(bundle: Rolldown.OutputBundle): string[] {
  const chunk = Object.values(bundle).find(
    (file) => file.type === "chunk" && file.moduleIds.some((id) => /[\\/]dist[\\/]figure-\w+\.js$/.test(id)),
  );
  if (chunk?.type !== "chunk")
    throw new Error("the site has no chunk with the package's figure-*.js to preload");
  return [chunk.fileName, ...chunk.imports];
}
