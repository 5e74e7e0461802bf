/** Saves a file whose name is made of a graph's title and an ending. */
export function download(blob: Blob, title: string, ending: string): void {
  const name = title
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = `${name || "graph"}${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
