// Turns lists of numbers into an app of several files: a tree of components, the sources that they show, and a button
// that changes each source. Nothing in it is a `memo`, so uncompiled, a render reaches everything below it.
import { Chooser } from '../chooser.js';
import { Component } from './component.js';
import { Files } from './file.js';
import { sourceOf } from './sources.js';

function addButton(source, owner, id) {
  const refresh = source.refreshes ? '' : ` refresh${id}();`;
  if (refresh) owner.hooks.push(`const [, refresh${id}] = useReducer((n) => n + 1, 0);`);
  owner.children.push(`<button name="${id}" onClick={() => { ${source.change(owner)};${refresh} }} />`);
}

/** Each argument has a list of choices for each of its things. `isPure` says that nothing in the app ever changes. */
export function appOf(partChoices, sourceChoices, readChoices) {
  const files = new Files();
  const finishers = [];
  const components = [];
  for (const [id, choices] of partChoices.entries()) {
    const chooser = new Chooser(choices);
    const parent = chooser.oneIn(3) ? chooser.pick(components) : components.at(-1);
    components.push(new Component(chooser, files, id, parent));
  }
  const sources = sourceChoices.map((choices, id) => {
    const chooser = new Chooser(choices);
    const owner = chooser.oneIn(4) ? chooser.pick(components) : components[0];
    const source = sourceOf(chooser, { files, id, owner, finishers });
    addButton(source, owner, id);
    return { ...source, owner };
  });
  for (const [id, choices] of readChoices.entries()) {
    const chooser = new Chooser(choices);
    const { read, owner, isOwned } = chooser.pick(sources);
    const component = chooser.pick(components.filter((each) => !isOwned || each.isWithin(owner)));
    component.show(chooser, read(chooser, component, id), id);
  }
  for (const component of components) component.write();
  for (const finish of finishers) finish();
  return {
    modules: files.toModules(),
    traits: [...files.traits],
    isPure: sources.every(({ isPure }) => isPure) && !components[0].isOptedOut,
  };
}
