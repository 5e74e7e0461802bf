import { trace } from "kecs/worker";
import type { App } from "../app.js";
import { asSeen } from "../model/doc.js";

/** Plays the paper's Algorithms 1 and 2 on a copy of the user's graph. */
export async function showStepper({ dialogs, session }: App): Promise<void> {
  const texts = { label: "Loading the stepper", failure: "The stepper could not be loaded" };
  await session.feedback.run("stepper", texts, async ({ signal }) => {
    const { Stepper } = await import("../../stepper/stepper.js");
    signal.throwIfAborted();
    const host = document.createElement("div");
    host.className = "stepper";
    const stepper = new Stepper(host, { trace, keysFrom: window });
    dialogs.show({
      title: "The algorithm, step by step",
      size: "full",
      content: () => host,
      onClose: () => stepper.dispose(),
    });
    await stepper.load(asSeen(session.doc.value));
  });
}
