import { css, element } from "oriel/element";
import { Note } from "./note.tsx";

element({ tag: "x-loud-note", base: Note, styles: css("button { font-weight: 700 }") });
