// Lets a lecturer scroll to a stepper and use the keys or a clicker, with no need to click it first.

const PASSED = ["ArrowLeft", "ArrowRight", "PageUp", "PageDown", "p", "P"];
/** These scroll the page, unless the focus is in a stepper that is on the screen. */
const KEPT = ["Home", "End"];

/** How much of the element is in the window, from 0 to 1. One that fills the window counts as wholly in it. */
function shareInView(element: Element): number {
  const { top, bottom, height } = element.getBoundingClientRect();
  return Math.max(0, Math.min(bottom, innerHeight) - Math.max(top, 0)) / (Math.min(height, innerHeight) || 1);
}

const isInView = (element: Element) => shareInView(element) >= 0.5;

function passToStepper(event: KeyboardEvent): void {
  if (!event.isTrusted || ![...PASSED, ...KEPT].includes(event.key)) return;
  const focused = document.activeElement?.closest("kecs-graph, input, select");
  if (focused && isInView(focused)) return;
  // Any figure may be showing a stepper. One that takes a key cancels its event.
  const figures = [...document.querySelectorAll("kecs-graph")].filter(isInView);
  const taken =
    PASSED.includes(event.key) &&
    figures
      .sort((a, b) => shareInView(b) - shareInView(a))
      .some((figure) => !figure.dispatchEvent(new KeyboardEvent("keydown", event)));
  if (taken) event.preventDefault();
  if (taken || (focused && shareInView(focused) === 0)) event.stopPropagation();
}

addEventListener("keydown", passToStepper, { capture: true });
