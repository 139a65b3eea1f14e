// Under `exactOptionalPropertyTypes`, an option that is left out and one that is `undefined` differ.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const PACKAGES = ['core', 'list', 'keyed', 'ring-queue', 'pool', 'cache'];

/** It is never written. This folder can resolve every package. */
const FILE = fileURLToPath(new URL('../user.mts', import.meta.url)).replaceAll('\\', '/');

/** Each optional property that an export of a module takes in an argument, and whether it may be `undefined`. */
function optionsOf(text) {
  const settings = { strict: true, exactOptionalPropertyTypes: true, module: 'node16', types: [] };
  const { options } = ts.convertCompilerOptionsFromJson({ ...settings, target: 'es2022' }, '.');
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === FILE ? text : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  const checker = program.getTypeChecker();
  const found = new Map();
  const seen = [new Set(), new Set()];

  const isOurs = ({ declarations: [node] = [] }) =>
    node && !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const isPublic = ({ name, valueDeclaration: node }) =>
    !name.startsWith('_') &&
    !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  function visit(type, path, isArgument) {
    // Generic methods give new types without end, so a class is visited as it was declared.
    const declared = type.target && !checker.isArrayLikeType(type) ? type.target : type;
    if (seen[+isArgument].has(declared)) return;
    seen[+isArgument].add(declared);
    const parts =
      checker.isArrayLikeType(type) && type.target ? checker.getTypeArguments(type) : type.types;
    if (parts) return parts.forEach((part) => visit(part, path, isArgument));
    if (!(declared.flags & ts.TypeFlags.Object)) return;
    for (const member of declared.getProperties().filter(isOurs).filter(isPublic)) {
      const node = member.declarations[0];
      if (isArgument && ts.isPropertySignature(node) && node.questionToken) {
        const written = checker.getTypeFromTypeNode(node.type);
        found.set(
          `${path}.${member.name}`,
          checker.isTypeAssignableTo(checker.getUndefinedType(), written),
        );
      }
      visit(checker.getTypeOfSymbol(member), `${path}.${member.name}`, isArgument);
    }
    if (isArgument) return;
    for (const signature of [
      ...declared.getCallSignatures(),
      ...declared.getConstructSignatures(),
    ]) {
      for (const each of signature.parameters) visit(checker.getTypeOfSymbol(each), path, true);
      visit(signature.getReturnType(), path, false);
    }
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(FILE));
  for (const each of checker.getExportsOfModule(module)) {
    visit(checker.getTypeOfSymbol(each), each.name, false);
  }
  return found;
}

const strictOnes = (found) => [...found].filter(([, isOpen]) => !isOpen).map(([path]) => path);

it.each(PACKAGES)('lets every option of %s be undefined', (name) => {
  const found = optionsOf(`export * from '@coll/${name}';`);
  expect(found.size).toBeGreaterThan(1);
  expect(strictOnes(found)).toEqual([]);
});

it('finds an option that may not be', () => {
  const found = optionsOf(`export declare class Box<T> {
    open(options?: { quick?: boolean | undefined; inner?: { by?: T }[] | undefined }): void;
  }`);
  expect(strictOnes(found)).toEqual(['Box.open.inner.by']);
});
