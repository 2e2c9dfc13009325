// What compiled code imports. Compiled libraries depend on these names, so none is ever removed or changed.

export { cell } from "./reactivity/cell.ts";
export { markStatement } from "./reactivity/stale-reads.ts";
export { untrack } from "./reactivity/untrack.ts";
export { watch } from "./reactivity/watcher.ts";

export { classText } from "./dom/rules/attribute-rules.ts";
export {
  setAttribute,
  setCustom,
  setHtml,
  setNamespaced,
  setProperty,
  setStyle,
  setText,
  setUrl,
} from "./dom/attributes/attributes.ts";
export { insert } from "./dom/block.ts";
export { noteBuilt } from "./dom/bodies/built-views.ts";
export { choose } from "./dom/bodies/choose.ts";
export { derive } from "./dom/bodies/derive.ts";
export { warnOnChange } from "./dom/bodies/first-values.ts";
export { whileChosen } from "./dom/bodies/fresh-cell.ts";
export { deriveViews } from "./dom/bodies/kept-views.ts";
export { noteAssignment, showPart, showVariable } from "./dom/bodies/plain-variables.ts";
export { isTagCall } from "./dom/bodies/tag-call.ts";
export { warnOnEscape } from "./dom/bodies/tried-views.ts";
export { flatViews, keyOfView } from "./dom/bodies/view-arrays.ts";
export { allowEditing } from "./dom/forms/editable.ts";
export { bindDefault } from "./dom/forms/form-defaults.ts";
export { bindState, bindValue } from "./dom/forms/form-values.ts";
export { headTag } from "./dom/components/head-tag.ts";
export { list } from "./dom/lists/keyed-list.ts";
export { keyed } from "./dom/lists/keyed.ts";
export { bindListener } from "./dom/attributes/listeners.ts";
export { bindListenerOrProp } from "./dom/attributes/listener-or-prop.ts";
export { settledChild } from "./dom/components/once.ts";
export { sharedTemplate, within } from "./dom/placement.ts";
export { props, spreadProps } from "./dom/components/props.ts";
export { readOwnState } from "./async/runs/own-state.ts";
export { refuseSignal } from "./dom/attributes/refuse-signal.ts";
export { warnOnRebuild } from "./dom/lists/rebuilt-rows.ts";
export { autofocus, bindRef } from "./dom/attributes/ref.ts";
export { blueprint, build, fill, slot } from "./dom/region.ts";
export { selection } from "./dom/lists/selection.ts";
export { spread, spreadChildren } from "./dom/attributes/spread.ts";
export { scopedTag } from "./dom/components/scoped-tag.ts";
export { anyTag } from "./dom/components/tag.ts";
export { inertTemplate, template } from "./dom/template.ts";
export { model, twoWayChecked, twoWayGroup, twoWayValue } from "./dom/forms/two-way.ts";
export { twoWayCustom } from "./dom/forms/two-way-custom.ts";

export { asyncComponent } from "./async/runs/async-view.ts";
export { buildInRun, holdRun } from "./async/runs/run-views.ts";
export { boundary } from "./async/flags/boundary.ts";
export { asyncLoader } from "./async/running-loader.ts";
export { asyncIterator } from "./async/runs/iterate.ts";

export { defineElement } from "./element/element-class.ts";
export { hostTag } from "./element/host-tag.ts";
export { adoptScopedStyles, withScopedStyles } from "./element/scoped-styles.ts";
