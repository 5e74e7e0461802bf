// The parts of the page that the first screen does without, so that it can show before they have loaded.
export { drawer } from "./drawer.js";
export { showExport } from "./export-dialog.js";
export { showHelp } from "./help-dialog.js";
export { showOpen } from "./open-dialog.js";
export { playTab } from "./play-tab.js";
export { askForColumns } from "./reading.js";
export { repairTab } from "./repair-tab.js";
export { showShare } from "./share-dialog.js";
export { showStepper } from "./stepper-dialog.js";
export { textTab } from "./text-tab.js";
export { weakTab } from "./weak-tab.js";
