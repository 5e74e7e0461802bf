import { css } from "lit";

export const stepperStyles = css`
  :host { display: block; container-type: inline-size; }
  .root {
    display: grid;
    grid-template:
      "choice" auto
      "view" minmax(var(--kecs-height, 18rem), 1fr)
      "transport" auto
      "sentence" auto
      "side" auto / minmax(0, 1fr);
    min-height: 100%;
    outline: none;
  }
  .choice { grid-area: choice; display: flex; flex-wrap: wrap; align-items: center; gap: 0.375rem; padding: 1rem 0.75rem 0; }
  .choice button { flex: 0 1 auto; min-height: 2rem; font-size: 0.8125rem; }
  .choice small { margin-left: auto; color: var(--muted); font-size: 0.75rem; }
  @container (max-width: 26rem) { .choice small { display: none; } }
  .view { grid-area: view; }
  .transport {
    grid-area: transport;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem;
    padding: 0.625rem 0.75rem;
    border-top: 1px solid var(--line);
  }
  .transport button { padding: 0; }
  .transport button svg { width: 1.125rem; height: 1.125rem; }
  .transport .worded { gap: 0.25rem; padding: 0 0.5rem; }
  .transport .speed { width: 2.75rem; font-variant-numeric: tabular-nums; }
  .position { display: flex; flex: 1 1 14rem; align-items: center; gap: 0.375rem; }
  .scrubber { position: relative; display: flex; flex: 1; margin-left: 0.25rem; }
  .scrubber input { flex: 1; }
  /* Inset by half the slider's thumb, whose centre never reaches the ends of the track. */
  .scrubber svg { position: absolute; bottom: 0; left: 7px; width: calc(100% - 16px); height: 0.5rem; fill: var(--danger); }
  .position span { min-width: 3.5rem; color: var(--muted); font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
  .transport .play { border-color: transparent; background: var(--accent); color: var(--background); }
  .sentence { grid-area: sentence; min-height: calc(4lh + 0.75rem); padding: 0 0.75rem 0.75rem; font-size: 0.9375rem; }
  .side {
    grid-area: side;
    padding: 0.625rem 0;
    border-top: 1px solid var(--line);
    background: var(--wash);
    font-size: 0.8125rem;
  }
  ol, ul { margin: 0; padding: 0; list-style: none; }
  ol li { display: flex; align-items: baseline; gap: 0.5rem; padding: 0 0.5rem 0 0.375rem; border-left: 3px solid transparent; }
  li small { flex: 0 0 1.125rem; font-size: 0.6875rem; text-align: right; white-space: nowrap; }
  li span { white-space: pre-line; }
  li.head { gap: 0.25rem; font-weight: 700; }
  li.head small { flex-basis: 0; }
  [data-depth="1"] { margin-left: 0.875rem; }
  [data-depth="2"] { margin-left: 1.75rem; }
  li[aria-current="step"] {
    border-left-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 18%, var(--background));
  }
  dl {
    display: grid;
    grid-template-columns: 3.75rem minmax(0, 1fr);
    gap: 0.125rem 0.5rem;
    align-content: start;
    min-height: 14.5rem;
    margin: 0.5rem 0.8125rem 0;
    padding-top: 0.625rem;
    border-top: 1px solid var(--line);
  }
  dt { color: var(--muted); }
  dd { margin: 0; }
  ul li { overflow: hidden; color: var(--muted); white-space: pre; text-overflow: ellipsis; }
  ul li[aria-current] { color: inherit; }
  .u { color: var(--accent); }
  .v { color: var(--warning); }
  @container (min-width: 38rem) {
    .root {
      grid-template:
        "choice side" auto
        "view side" minmax(var(--kecs-height, 18rem), 1fr)
        "transport transport" auto
        "sentence sentence" auto / minmax(0, 1fr) 20.5rem;
    }
    .side { border-top: 0; border-left: 1px solid var(--line); }
    .sentence { min-height: calc(2lh + 0.75rem); }
  }
`;
