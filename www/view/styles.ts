import { themeColour } from "./theme.js";

const css = `
  div { position: relative; width: 100%; height: 100%; overflow: hidden; border-radius: inherit; }
  canvas {
    position: absolute; inset: 0; width: 100%; height: 100%; border-radius: inherit;
    touch-action: none; user-select: none; -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  canvas.embedded { touch-action: pan-y pinch-zoom; }
  canvas:focus-visible { outline: 2px solid ${themeColour("accent")}; outline-offset: -2px; }
  p {
    position: absolute; left: 50%; translate: -50%;
    box-sizing: border-box; width: max-content; max-width: calc(100% - 16px); margin: 0; padding: 5px 12px;
    border-radius: 8px; background: ${themeColour("text")}; color: ${themeColour("background")};
    font-size: 13px; line-height: 1.4; text-align: center; white-space: pre-line; overflow-wrap: anywhere;
    pointer-events: none;
  }
  p::first-line { font-weight: 600; }
  p:empty { padding: 0; }
  input {
    position: absolute; box-sizing: border-box; width: 10rem; padding: 5px 8px; outline: 0;
    border: 2px solid ${themeColour("accent")}; border-radius: 8px; box-shadow: 0 2px 10px #0003;
    background: ${themeColour("background")}; color: ${themeColour("text")};
    font: inherit; font-size: 16px; font-weight: 600; text-align: center;
  }
  i { position: absolute; visibility: hidden; transition: color 1ms; forced-color-adjust: none; }
`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, since a strict Content-Security-Policy forbids style elements. */
export function viewStyles(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
  }
  return sheet;
}
