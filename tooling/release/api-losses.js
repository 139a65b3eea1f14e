// Asks the type checker whether one set of API reports still offers all that an older set did.
//
// Each old declaration is copied into the new report, as `List$old` beside `List`, and the new one
// must be assignable to it. The types that an old signature names are taken to be today's, as they
// are for a user who upgrades. So a member may move to another base class, but it may not narrow.

import ts from 'typescript';
import { publicPart, withoutPrivateMembers } from './api-public-part.js';

const OLD = '$old';
/** Older packages are built on all that this entry point has, so nothing in its report is private. */
const KIT = '@coll/core/kit';
/** The old kit as the users of the other entry points see it, through the classes built on it. */
const KIT_FROM_OUTSIDE = `${KIT}/from-outside`;
/** Users pass these in and never get one back, so a member may become optional. */
const ONLY_WRITTEN = ['AbortSignalLike'];

const parse = (text) => ts.createSourceFile('report.d.ts', text, ts.ScriptTarget.Latest, true);
const arityOf = (declaration) => declaration.typeParameters?.length ?? 0;
const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

/** Classes with protected members compare only by name, so those become public under a prefix. */
const exposeProtected = (text) =>
  text
    .replace(/\bprotected (?=constructor\()/g, '')
    .replace(/\bprotected ((?:(?:static|abstract|override|readonly|get|set) )*)/g, '$1protected$');

/** The text of a node, with each descendant for which `replace` returns a string replaced. */
function rewrite(node, replace) {
  const { text } = node.getSourceFile();
  let [result, end] = ['', node.getStart()];
  ts.forEachChild(node, (child) => {
    result += text.slice(end, child.getStart()) + (replace(child) ?? rewrite(child, replace));
    end = child.end;
  });
  return result + text.slice(end, node.end);
}

/** What a report declares or imports, by name. */
function declarationsIn(file) {
  const nodes = file.statements.flatMap(
    (node) =>
      node.declarationList?.declarations ?? node.importClause?.namedBindings.elements ?? node,
  );
  // A class stands for an interface that is merged with it, so it comes later.
  nodes.sort((a, b) => ts.isClassDeclaration(a) - ts.isClassDeclaration(b));
  return new Map(nodes.filter(({ name }) => name).map((node) => [node.name.text, node]));
}

/** The name under which a report declares each of its exports. */
function exportsOf(file) {
  const listed = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements)
    .map(({ name, propertyName = name }) => [name.text, propertyName.text]);
  const marked = [...declarationsIn(file)]
    .filter(([, node]) => has(node, ts.ModifierFlags.Export))
    .map(([name]) => [name, name]);
  return new Map([...listed, ...marked]);
}

/** The checker lets a method narrow its parameters, but not a property that holds a function. */
function asProperty(method, replace) {
  const overloads = method.parent.members.filter(
    (other) =>
      other.name?.getText() === method.name.getText() &&
      has(other, ts.ModifierFlags.Static) === has(method, ts.ModifierFlags.Static),
  );
  if (method !== overloads[0]) return '';
  const list = (nodes) => nodes.map((node) => replace(node) ?? rewrite(node, replace)).join(', ');
  const types = overloads.map(({ typeParameters, parameters, type }) => {
    const generic = typeParameters ? `<${list(typeParameters)}>` : '';
    return `(${generic}(${list(parameters)}) => ${list([type])})`;
  });
  const modifiers = method.modifiers?.map((modifier) => modifier.getText()).join(' ') ?? '';
  return `${modifiers} ${method.name.getText()}${method.questionToken ? '?' : ''}: ${types.join(' & ')};`;
}

/** The old report with its names marked, and a check of each one that users can reach. */
function checksOf(before, now, isKit) {
  const [declared, current] = [declarationsIn(before), declarationsIn(now)];
  const [exported, currentExports] = [exportsOf(before), exportsOf(now)];
  /** From the old name of each declaration to check, to its name today. */
  const pairs = new Map([...exported].map(([name, local]) => [local, currentExports.get(name)]));

  const replace = (node) => {
    if (ts.isExportDeclaration(node)) return '';
    if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node))
      return asProperty(node, replace);
    if (!ts.isIdentifier(node) || !declared.has(node.text)) return undefined;
    const { text, parent } = node;
    if (!ts.isTypeReferenceNode(parent)) {
      const isBase = ts.isExpressionWithTypeArguments(parent) || ts.isTypeQueryNode(parent);
      const isDeclaration = parent === declared.get(text) || ts.isSourceFile(parent.parent);
      return isBase || isDeclaration ? text + OLD : undefined;
    }
    // Users cannot name a type that is not exported, so it may be renamed or take other parameters.
    const isSame = current.has(text) && arityOf(current.get(text)) === arityOf(declared.get(text));
    if (!pairs.has(text) && isSame) pairs.set(text, text);
    return pairs.get(text) ?? text + OLD;
  };
  const copy = rewrite(before, replace);

  const checks = [...pairs].flatMap(([name, today], index) => {
    const node = declared.get(name);
    if (!today || ts.isImportSpecifier(node)) return [];
    const parameters = node.typeParameters?.map((each) => rewrite(each, replace));
    const names = node.typeParameters?.map((each) => each.name.text);
    const [generic, args] = [parameters, names].map((list) => (list ? `<${list}>` : ''));
    const [old, fresh] = [name + OLD + args, today + args];
    const check = (...fits) =>
      `type Check${index}${generic} = [${fits.map((pair) => `Fits<${pair}>`)}];`;
    if (ts.isTypeAliasDeclaration(node)) return check([old, fresh]);
    // A private class matters only for the instances that a public member hands out.
    const isPrivate =
      ts.isClassDeclaration(node) && !isKit && ![...exported.values()].includes(name);
    if (isPrivate) return check([fresh, old]);
    if (!ts.isInterfaceDeclaration(node))
      return `type Check${index} = Fits<typeof ${today}, typeof ${name}${OLD}>;`;
    if (ONLY_WRITTEN.includes(name)) return check([old, fresh], [`keyof ${old}`, `keyof ${fresh}`]);
    // Users write options, so those may gain no required member either.
    const written = name.endsWith('Options') ? [[old, fresh]] : [];
    return check([fresh, old], [`keyof ${old}`, `keyof ${fresh}`], ...written);
  });
  const forImporters = [...declared.keys()].map((name) => `export { ${name}${OLD} };`);
  return {
    copy: [copy.replace(/^export /gm, ''), ...forImporters].join('\n'),
    checks: checks.join('\n').replace(/\n(?!type Check)/g, ' '),
    gone: [...exported.keys()].filter((name) => !currentExports.has(name)),
  };
}

/** What assignability does not see: a member that became abstract, or that can no longer be set. */
function stricterMembers(checker, module) {
  const exports = new Map(checker.getExportsOfModule(module).map((each) => [each.name, each]));
  const membersOf = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!(target.flags & ts.SymbolFlags.Class)) return [];
    return checker.getDeclaredTypeOfSymbol(target).getProperties();
  };
  const isAbstract = (member) =>
    member?.declarations?.some((each) => has(each, ts.ModifierFlags.Abstract));
  const isSettable = (member) =>
    member?.declarations?.some(
      (each) => !ts.isGetAccessor(each) && !has(each, ts.ModifierFlags.Readonly),
    );

  return [...exports].flatMap(([name, symbol]) => {
    if (!exports.has(name + OLD)) return [];
    const before = membersOf(exports.get(name + OLD));
    return membersOf(symbol).flatMap((member) => {
      const old = before.find((each) => each.name === member.name);
      if (isAbstract(member) && !isAbstract(old)) return `${name}.${member.name} became abstract`;
      return isSettable(old) && !isSettable(member)
        ? `${name}.${member.name} became read-only`
        : [];
    });
  });
}

/**
 * @param {Record<string, string>} before the text of each report, by its module's specifier
 * @param {Record<string, string>} now
 * @returns {string[]} a message for each thing that was removed or narrowed
 */
export function apiLosses(before, now) {
  const losses = [];
  const files = new Map([['/fits.d.ts', 'type Fits<A extends B, B> = A;']]);
  const copies = new Map();
  function declare(specifier, old, current) {
    const today = exposeProtected(current ?? '');
    const { copy, checks, gone } = checksOf(
      parse(exposeProtected(old)),
      parse(today),
      specifier === KIT,
    );
    const start = `declare module '${specifier}' {\n${today}\n${checks}\n`;
    files.set(`/${specifier}.d.ts`, `${start}${copy}\n}`);
    return { gone, copyStart: start.length };
  }
  if (before[KIT]) declare(KIT_FROM_OUTSIDE, withoutPrivateMembers(before[KIT]), now[KIT]);
  for (const [specifier, text] of Object.entries(before)) {
    const promised =
      specifier === KIT ? text : publicPart(text).replaceAll(`'${KIT}'`, `'${KIT_FROM_OUTSIDE}'`);
    const { gone, copyStart } = declare(specifier, promised, now[specifier]);
    losses.push(...gone.map((name) => `${specifier}: ${name} is gone`));
    copies.set(`/${specifier}.d.ts`, copyStart);
  }

  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.esnext.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const checker = program.getTypeChecker();
  for (const [path, copyStart] of copies) {
    const file = program.getSourceFile(path);
    const module = checker.getSymbolAtLocation(file.statements[0].name);
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program
        .getSemanticDiagnostics(file)
        .filter((error) => error.start < copyStart || isUnresolved(error)),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    const specifier = path.slice(1, -'.d.ts'.length);
    losses.push(
      ...[...errors, ...stricterMembers(checker, module)].map((text) => `${specifier}: ${text}`),
    );
  }
  return losses;
}

/**
 * The copy's overrides need not satisfy the checker, once they are properties. But a name that is
 * not found there, or has the wrong number of type arguments, would be `any` and pass every check.
 */
const isUnresolved = ({ code }) => [2304, 2305, 2307, 2314, 2315, 2552, 2707, 2724].includes(code);
