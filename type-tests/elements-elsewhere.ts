import type { ForeignProps, VueElement } from "oriel/element";
import type { DetailedHTMLProps, HTMLAttributes, JSX } from "react";
import type { GlobalComponents, HTMLAttributes as VueAttributes } from "vue";
import type { Picker } from "./elements.tsx";

type Common = DetailedHTMLProps<HTMLAttributes<InstanceType<typeof Picker>>, InstanceType<typeof Picker>>;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "type-picker": ForeignProps<typeof Picker, Common>;
    }
  }
}

declare function react(props: JSX.IntrinsicElements["type-picker"]): void;
react({ count: 1, className: "a", key: 1, ref: (picker) => void picker?.count, onpick: (e) => e.detail.id });
// @ts-expect-error: the prop's type
react({ count: "1" });

declare module "vue" {
  interface GlobalComponents {
    "type-picker": VueElement<typeof Picker, VueAttributes>;
  }
}

declare function vue(props: InstanceType<GlobalComponents["type-picker"]>["$props"]): void;
vue({ size: "large", class: "a", onCountChange: (event) => event.detail.toFixed() });
// @ts-expect-error: outside the union
vue({ size: "huge" });
