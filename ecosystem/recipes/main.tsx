// Uses each recipe. The test writes their files from docs/recipes.md.
import i18next from "i18next";
import { render, signal, type View } from "oriel";
import { from } from "oriel/sensors";
import { Subject } from "rxjs";
import { Editor } from "./editor.tsx";
import { PlayLabel } from "./icon.tsx";
import { Notices } from "./notices.tsx";
import { Ranking } from "./ranking.tsx";
import { SaveButton } from "./save-button.tsx";
import { NoteCount } from "./translate.tsx";
import { VirtualList } from "./virtual-list.tsx";

const isOn = signal(false);
const names = signal(["one", "two", "three", "four"]);
const lines = signal(
  Array.from({ length: 10_000 }, (_, index) => `Line ${index}. ${"word ".repeat((index % 3) * 60)}`),
);
const code = signal("let a;");
const prices = new Subject<number>();

function Price(): View {
  const price = from<number>((changed) => prices.subscribe(changed));
  return <output>{price.value ?? "No price"}</output>;
}

const pages: Record<string, () => View> = {
  tailwind: () => <SaveButton busy={isOn.value} />,
  icons: () => <PlayLabel playing={isOn.value} />,
  virtual: () => <VirtualList lines={lines.value} />,
  drag: () => <Ranking names={names} />,
  exit: () => (
    <Notices
      texts={names.value}
      dismiss={(text) => (names.value = names.value.filter((name) => name !== text))}
    />
  ),
  i18next: () => <NoteCount name="<R&D>" count={names.value.length} />,
  editor: () => <Editor bind:value={code} />,
  rxjs: () => <Price />,
};

const dispose = render(pages[location.search.slice(1)]!, document.body);
Object.assign(window, { app: { isOn, names, lines, code, prices, i18next, dispose } });
