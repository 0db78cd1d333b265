import { resolve } from 'node:path';
import ts from 'typescript';

export const root = resolve(__dirname, '../..');

/**
 * Type-checks `sources`, which maps file names to their text, under `strict`. The files can import the package by its
 * name. Returns the errors, and the number of type instantiations that the compiler needed.
 */
export function compile(sources, types = []) {
  const files = new Map(Object.entries(sources).map(([name, text]) => [`${root}/test/${name}.ts`, text]));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.esnext.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types,
    paths: { 'commons-bidimap': [`${root}/src/index.ts`], 'commons-bidimap/testing': [`${root}/src/testing/index.ts`] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()]
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
  return { errors, instantiations: program.getInstantiationCount() };
}
