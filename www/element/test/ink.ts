import type { Locator } from "@playwright/test";

export type Ink = "none" | "neutral" | "coloured";

/** What a reader sees on a canvas, and the page's clock at that moment. */
export const inkOf = (canvas: Locator): Promise<{ ink: Ink; time: number }> =>
  canvas.evaluate((element: HTMLCanvasElement) => {
    const time = performance.now();
    const { width, height } = element;
    const data = (width && height && element.getContext("2d")?.getImageData(0, 0, width, height).data) || [];
    let ink: Ink = "none";
    for (let i = 0; i < data.length && ink !== "coloured"; i += 4) {
      const [red, blue, alpha] = [data[i], data[i + 2], data[i + 3]];
      if (alpha < 200 || (red === data[0] && alpha === data[3])) continue;
      // The largest subgraph is blue. A neutral graph is grey, though it may have amber or red marks.
      ink = blue - red > 60 ? "coloured" : "neutral";
    }
    return { ink, time };
  });
