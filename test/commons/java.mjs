/**
 * Runs the Java programs of this folder. Set COMMONS_JAR if Commons is not Debian's. Set JACKSON_JARS, which is a class
 * path, if Jackson is not Debian's.
 */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Returns the jars that the environment's `variable` lists, or else Debian's jars that have the given `names`. */
function findJars(variable, debianPackage, names) {
  const jars = process.env[variable]?.split(delimiter) ?? names.map((name) => `/usr/share/java/${name}.jar`);
  const missing = jars.find((jar) => !existsSync(jar));
  if (missing) throw new Error(`${missing} is missing: install ${debianPackage}, or set ${variable}`);
  return jars;
}

const classPath = [
  ...findJars('COMMONS_JAR', 'libcommons-collections4-java', ['commons-collections4']),
  ...findJars('JACKSON_JARS', 'libjackson2-databind-java', ['jackson-databind', 'jackson-core', 'jackson-annotations']),
].join(delimiter);

/** Runs the program in the file `source` with `lines` as its input, and returns the lines that it prints. */
export function askJava(source, lines) {
  const oracle = fileURLToPath(new URL(source, import.meta.url));
  const options = { input: lines.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 30 };
  return execFileSync('java', ['-cp', classPath, oracle], options).split('\n');
}
