// Sizes are in pixels, since `rem` is the app's.
export const STYLES = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }

.layer {
  --ground: #ffffff; --raised: #f6f6f9; --line: #e3e3ea; --hover: #ededf3;
  --ink: #1e1e28; --faint: #626274; --accent: #5a3fd6; --tint: #eeeaff;
  --green: #146c43; --blue: #1558c0; --amber: #8a5200; --red: #b8232f;
  --mono: 12px/20px ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0; padding: 0; border: 0;
  overflow: hidden; background: none; pointer-events: none; direction: ltr; color-scheme: light;
  color: var(--ink); font: 13px/20px system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .layer {
    --ground: #1a1a22; --raised: #22222c; --line: #363644; --hover: #2b2b38;
    --ink: #e9e9f1; --faint: #a3a3b7; --accent: #b6a6ff; --tint: #312a55;
    --green: #7fd8a4; --blue: #86b9ff; --amber: #f2c069; --red: #ff9399;
    color-scheme: dark;
  }
}

h2, h3, h4, p { margin: 0; font: inherit; }
button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
code { font: var(--mono); }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round; }
kbd {
  padding: 0 4px; border: 1px solid var(--line); border-bottom-width: 2px; border-radius: 4px;
  background: var(--ground); color: var(--ink); font: 600 10px/14px system-ui, sans-serif;
}
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.panel {
  position: absolute; inset: 12px 12px 12px auto; width: 400px; display: flex; flex-direction: column;
  overflow: hidden; border: 1px solid var(--line); border-radius: 12px; outline: none; background: var(--ground);
  box-shadow: 0 2px 6px #0000001a, 0 16px 48px #00000033; pointer-events: auto;
}
.panel.left { inset: 12px auto 12px 12px; }
@media (max-width: 640px) {
  .panel { inset: auto 6px 6px; width: auto; height: 60%; }
  .panel.left { inset: 6px 6px auto; }
}
/* While picking, all but the hints gives way to the page. */
.panel.picking { top: auto; bottom: 12px; height: auto; pointer-events: none; }
.panel.picking > :not(.footer) { display: none; }
.panel.picking .footer { border: 0; }

.toolbar { display: flex; align-items: center; gap: 2px; padding: 8px 8px 2px 14px; background: var(--raised); }
h2 { display: flex; flex: 1; align-items: center; gap: 7px; font-weight: 650; }
h2 svg { color: var(--accent); stroke-width: 1.6; }
.tool { display: grid; place-items: center; width: 28px; height: 28px; border-radius: 7px; color: var(--faint); }
.tool:hover { background: var(--hover); color: var(--ink); }
.tool[aria-pressed="true"] { background: var(--accent); color: var(--ground); }

[role="tablist"] { display: flex; padding: 0 4px; border-bottom: 1px solid var(--line); background: var(--raised); }
[role="tab"] { position: relative; padding: 7px 10px; border-radius: 7px; color: var(--faint); font-weight: 500; }
[role="tab"]:hover, [role="tab"][aria-selected="true"] { color: var(--ink); }
[role="tab"][aria-selected="true"]::after {
  content: ""; position: absolute; inset: auto 10px -1px; border-top: 2px solid var(--accent);
}
.count { margin-left: 2px; padding: 0 6px; border-radius: 9px; background: var(--amber); color: var(--ground); font-size: 11px; line-height: 1; }
[role="tabpanel"] { display: flex; flex: 1; flex-direction: column; min-height: 0; }

.footer { padding: 7px 14px; border-top: 1px solid var(--line); background: var(--raised); font-size: 11px; }
.hints { display: flex; flex-wrap: wrap; gap: 0 12px; color: var(--faint); }
.hints kbd { margin-right: 4px; }

.outline { flex: 0 0 38%; min-height: 0; border-bottom: 1px solid var(--line); }
.outline [role="tree"] { height: 100%; padding: 6px; overflow: auto; overscroll-behavior: contain; }
.details, .cards { flex: 1; padding: 10px 6px; overflow: auto; overscroll-behavior: contain; }
.card { margin: 0 4px 10px; padding: 8px 4px; border: 1px solid var(--line); border-radius: 9px; }
.title { display: flex; align-items: baseline; gap: 8px; padding: 2px 8px; }
.title > :first-child { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.title code { color: var(--faint); }
h3 { font-size: 14px; font-weight: 650; }
h3.component { color: var(--accent); font-size: 15px; }
h4 { padding: 10px 8px 2px; color: var(--faint); font-size: 10.5px; font-weight: 650; letter-spacing: 0.05em; text-transform: uppercase; }
nav { padding: 0 8px; color: var(--faint); font-size: 12px; }
nav button { min-height: 24px; }
nav button::after { content: "›" / ""; display: inline-block; padding: 0 5px; }
nav button:hover, .source:hover { color: var(--accent); text-decoration: underline; }
.source { min-height: 24px; color: var(--blue); font-size: 12px; white-space: nowrap; }
.source::after { content: " ↗" / ""; }
.empty { padding: 28px 24px; text-align: center; }
.empty p { color: var(--faint); }
.problem, .waiting { padding: 2px 8px; color: var(--faint); overflow-wrap: anywhere; }
.problem { color: var(--red); }
.waiting code { color: var(--ink); }
.pill { padding: 0 8px; border-radius: 10px; background: var(--raised); color: var(--faint); font-size: 11px; font-weight: 600; white-space: nowrap; }
.pill::before { content: ""; display: inline-block; width: 6px; height: 6px; margin: 0 5px 1px 0; border-radius: 50%; background: currentColor; }
.pill.saved { color: var(--green); }
.pill.saving, .pill.loading { color: var(--amber); }
.pill.error { color: var(--red); }

[role="tree"]:focus-visible { outline: none; }
[role="tree"]:focus-visible .current { outline: 2px solid var(--accent); outline-offset: -2px; }
[role="treeitem"] {
  display: flex; padding: 1px 8px 1px calc(min(var(--level) - 1, 16) * 12px); border-radius: 6px;
  font: var(--mono); white-space: nowrap; cursor: default;
}
[role="treeitem"]:hover { background: var(--hover); }
[role="treeitem"][aria-selected="true"] { background: var(--tint); }
.arrow { display: grid; flex: none; place-items: center; width: 20px; height: 20px; }
[aria-expanded] .arrow::before {
  content: ""; width: 5px; height: 5px; border: solid var(--faint); border-width: 0 1.5px 1.5px 0; rotate: -45deg;
}
[aria-expanded="true"] .arrow::before { rotate: 45deg; }
.name, .text { overflow: hidden; text-overflow: ellipsis; }
.name { flex: none; max-width: 70%; margin-right: 8px; }
.text { flex: 1; color: var(--faint); }
.badge { margin-left: 8px; color: var(--faint); font: 10.5px/20px system-ui, sans-serif; }
.values :focus .current:not([aria-expanded]) > .text { white-space: normal; overflow-wrap: anywhere; }
.component .name { color: var(--accent); }
.foreign .name { color: var(--faint); }
.component .text { font: 12px/20px system-ui, sans-serif; }
.action .name { font-weight: 600; }
.string .text, .added .name, .added .badge { color: var(--green); }
.number .text, .bigint .text, .boolean .text { color: var(--blue); }
.error .text, .removed .name, .removed .badge { color: var(--red); }
.lazy .text, .more .name { color: var(--blue); text-decoration: underline dotted; cursor: pointer; }

.glass { position: absolute; inset: 0; outline: none; cursor: crosshair; pointer-events: auto; }
.box, .flash, .label { position: absolute; }
.box { border-radius: 2px; outline: 2px solid #7a5cff; background: #7a5cff26; }
.flash { border-radius: 2px; outline: 2px solid #f59e0b; background: #f59e0b2e; }
.label { padding: 2px 8px; border-radius: 6px; background: #4b32c3; color: #fff; font: var(--mono); white-space: nowrap; }
.label strong:not(:empty) + :not(:empty) { margin-left: 8px; }
`;
