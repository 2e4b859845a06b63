// What the compiler knows of the source.
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const program = ts.createProgram(['src/index.ts'], ts.parseJsonConfigFileContent(config, ts.sys, '.').options);

export const checker = program.getTypeChecker();

export function exportOf(file, name) {
  return checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(program.getSourceFile(file)));
}

/** The object or list that a constant is given, without its `as const`. */
export function literalOf(file, name) {
  return exportOf(file, name).valueDeclaration.initializer.expression;
}

/** Returns the doc comment before a node, with its tags by their names. The reference has no entry without one. */
export function commentOf(node) {
  const file = node.getSourceFile();
  const [, comment] = /\/\*\*([^]*?)\*\//.exec(file.text.slice(node.getFullStart(), node.getStart())) ?? [];
  if (comment === undefined) {
    const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    throw new Error(`${file.fileName}:${line} needs a doc comment, which the reference shows.`);
  }
  const [text, ...tags] = comment.replace(/\s*\n\s*\*?\s*/g, ' ').split(/ @(remedy|see|example|deprecated) /);
  const named = tags.flatMap((name, index) => (index % 2 === 0 ? [[name, tags[index + 1].trim()]] : []));
  return { ...Object.fromEntries(named), text: text.trim() };
}
