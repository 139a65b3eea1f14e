import { List } from '@coll/list';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPointsOf, PACKAGES } from '../packages.js';

/** What subclasses are meant to use. */
const OFFERED = ['insertItems', 'setItem', 'removeItems', 'clearItems', 'rolledBack', 'items'];

const entries = PACKAGES.flatMap(entryPointsOf);
const options = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext, types: [] };

const isHidden = (declaration) =>
  ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;

/** Each private or protected member, inherited ones too, of each class that a file exports. */
function hiddenMembers(files) {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  return files.flatMap((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      )
      .filter(({ flags }) => flags & ts.SymbolFlags.Class)
      .flatMap((symbol) =>
        checker
          .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
          .filter(({ declarations }) => declarations?.some(isHidden))
          .map(({ name }) => ({ owner: symbol.name, name })),
      ),
  );
}

it('keeps every private name of every exported class under an underscore', () => {
  const members = hiddenMembers(entries.map(({ types }) => types));
  expect(members).toContainEqual({ owner: 'List', name: '_count' });
  expect(members.filter(({ name }) => !name.startsWith('_') && !OFFERED.includes(name))).toEqual(
    [],
  );
});

it('leaves a subclass the name count', () => {
  class Mine extends List {
    count = 0;
  }
  expect(new Mine(['a', 'b']).toArray()).toEqual(['a', 'b']);
});
