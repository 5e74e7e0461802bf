import { signal } from "@preact/signals-core";

export interface Dialog {
  title: string;
  size?: "wide" | "full";
  /** Called again whenever a signal that it reads changes. */
  content(): unknown;
  onClose?(): void;
}

/** Which dialog is open. There is at most one. */
export class Dialogs {
  readonly current = signal<Dialog>();

  show(dialog?: Dialog): void {
    this.current.peek()?.onClose?.();
    this.current.value = dialog;
  }

  close(): void {
    this.show(undefined);
  }
}
