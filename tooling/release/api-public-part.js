// Outside the kit, a name under `_` and a class that is not exported are private.

import ts from 'typescript';

const parse = (text) => ts.createSourceFile('report.d.ts', text, ts.ScriptTarget.Latest, true);
const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind);

const isExport = (statement) =>
  ts.isExportDeclaration(statement) || has(statement, ts.SyntaxKind.ExportKeyword);

const namesDeclaredBy = (statement) =>
  (
    statement.declarationList?.declarations ??
    statement.importClause?.namedBindings.elements ?? [statement]
  ).map(({ name }) => name?.text);

function without(text, nodes) {
  return nodes.reduceRight((rest, node) => rest.slice(0, node.pos) + rest.slice(node.end), text);
}

/**
 * A report with no member under `_`, and no protected constructor of a class that is not exported.
 * @param {string} text
 */
export function withoutPrivateMembers(text) {
  const isPrivate = (member) =>
    ts.isConstructorDeclaration(member)
      ? has(member, ts.SyntaxKind.ProtectedKeyword) && !isExport(member.parent)
      : member.name?.getText().startsWith('_');
  const members = parse(text).statements.flatMap((statement) => statement.members ?? []);
  return without(text, members.filter(isPrivate));
}

/**
 * What users can reach of a report: its exports, and all that their public members name. So a base
 * class that is not exported stays, for the members that it hands down.
 * @param {string} report
 */
export function publicPart(report) {
  const text = withoutPrivateMembers(report);
  const { statements } = parse(text);
  const reached = new Set(statements.filter(isExport));
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    for (const statement of statements)
      if (namesDeclaredBy(statement).includes(node.text)) reached.add(statement);
  };
  // A loop over a Set also visits what is added meanwhile.
  for (const statement of reached) visit(statement);
  return without(
    text,
    statements.filter((statement) => !reached.has(statement)),
  );
}
