import { signal } from "@preact/signals-core";

/** Where the user is in the page's lists. */
export class Browsing {
  /** Per long list, how many of its pages are shown. */
  readonly pages = signal<Record<string, number>>({});
  /** The subgraph whose members are listed, by its label, or the single vertices. */
  readonly expanded = signal<number | "singles">();
  /** The text in the search box, and which of its matches the arrow keys have reached. */
  readonly query = signal("");
  readonly match = signal(0);
  /** Whether the next vertex found is to be compared with the selected one. */
  readonly comparing = signal(false);
  /** The vertex table's order, and the first row in sight. */
  readonly sort = signal<{ column: number; descending: boolean }>();
  readonly firstRow = signal(0);

  showPages(list: string, pages: number): void {
    this.pages.value = { ...this.pages.value, [list]: pages };
  }
}
