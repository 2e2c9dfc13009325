const moods = "calm brisk plain eager quiet bold tidy stout keen mild proud witty".split(" ");
const colours = "red amber green teal blue violet grey white black".split(" ");
const things = "lamp kettle bridge window garden ladder pencil harbour candle barrel".split(" ");

let lastId = 0;

/** Makes rows with new ids. Every contender gets the same labels. */
export function makeRows<Row>(count: number, make: (id: number, label: string) => Row): Row[] {
  const rows: Row[] = [];
  while (rows.length < count) {
    const id = ++lastId;
    rows.push(make(id, `${moods[id % 12]} ${colours[id % 9]} ${things[id % 10]}`));
  }
  return rows;
}
