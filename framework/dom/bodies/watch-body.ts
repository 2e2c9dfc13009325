import { inspection } from "../../diagnostics/inspection.ts";
import { nameOf } from "../../diagnostics/report.ts";
import { type RunningBody, setRunningBody, warnOfStaleRead } from "../../reactivity/stale-reads.ts";
import type { Block } from "../block.ts";
import { placeOf } from "./built-views.ts";

/**
 * Development only: runs a body, and warns of the live values that it reads. One that the compiler has not marked is
 * known by its name, and by the place of the JSX that it returns.
 */
export function watchBody<Props>(
  body: (props: Props) => unknown,
  props: Props | undefined,
  toBlock: (view: unknown) => Block,
): Block {
  const running: RunningBody = {};
  const outer = setRunningBody(running);
  const recorded = inspection.recorder?.bodyEntered(body, props);
  let block: Block | undefined;
  try {
    const view = body(props!);
    const place = running.hasUnmarkedRead && placeOf(view);
    if (place) warnOfStaleRead(`The function around ${place}`);
    else if (running.hasUnmarkedRead && props) warnOfStaleRead(nameOf(body));
    block = toBlock(view);
    return block;
  } finally {
    recorded?.leave(block);
    setRunningBody(outer);
  }
}
