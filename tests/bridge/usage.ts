// Compiles against the sample module's types. Each line that ends in "renamed" must fail against the renamed one's.
import { type Command, type Module, Pace } from "#wasm/sample";

export function use(module: Module, store: Exclude<ReturnType<Module["openStore"]>, Error>): unknown[] {
  const command: Command = { type: "setSpeed", speed: 2 }; // renamed
  store.update({ commands: [command, { type: "play" }], pace: Pace[0] });
  store.update({ best: { laidIn: 3 } }); // renamed
  store.update({ pace: "flat-out" }); // renamed
  const nest = store.state().best?.laidIn; // renamed
  const echoed = module.echo(store.state()); // renamed
  return [nest, echoed];
}
