import { app, boot, signal } from "oriel";
import { Scene } from "oriel/gl";
import { grove, type Season, SEASONS } from "./grove.ts";
import { Island } from "./island.tsx";

const turning = signal(false);

function Controls() {
  return (
    <aside>
      <h1>Grove</h1>
      <p>Click the ground to plant a tree, or a tree to select it.</p>
      <label>
        Season
        <select
          value={grove.season}
          onchange={(event) => grove.setSeason(event.currentTarget.value as Season)}
        >
          {Object.keys(SEASONS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label>
        Turn the island
        <input type="checkbox" bind:checked={turning} />
      </label>
      <output>{grove.trees.length} planted</output>
      {grove.selected && (
        <fieldset>
          <legend>Tree {grove.selected.id}</legend>
          <label>
            Size
            <input
              type="range"
              min="0.5"
              max="2"
              step="0.1"
              value={grove.selected.size}
              oninput={(event) => grove.resize(event.currentTarget.valueAsNumber)}
            />
          </label>
          <button onclick={() => grove.fell()}>Fell it</button>
        </fieldset>
      )}
    </aside>
  );
}

const App = app(() => (
  <main>
    <Controls />
    <Scene
      role="img"
      aria-label={`An island with ${grove.trees.length} trees`}
      background={grove.colours.sky}
      camera={{ position: [0, 4.5, 9.5], lookAt: [0, 0.4, 0], fov: 40 }}
      renderer={{ "shadowMap-enabled": true }}
      $fallback={<p>Loading the trees…</p>}
      $catch={(_, retry) => (
        <p role="alert">
          The scene could not be shown. <button onclick={retry}>Try again</button>
        </p>
      )}
    >
      <Island turning={turning.value} />
    </Scene>
  </main>
));

await boot(App);
