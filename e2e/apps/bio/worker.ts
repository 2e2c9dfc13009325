import { Tally } from "./tally.bio";

postMessage(await Tally.load());
