import { dirname } from 'node:path';
import type { Host, PackageInfo } from '../analyzer/host.ts';
import { IndexedFile } from '../analyzer/indexed-file.ts';
import type { ModuleSummary } from '../analyzer/summary/terms.ts';
import type { TypeOracle } from '../analyzer/type-oracle.ts';
import { configFinder, type Config } from './config/config.ts';
import { digestOf } from './digest.ts';
import type { Search } from './discover/discover.ts';
import { memoize, remember } from './memo.ts';
import { readPackageInfo } from './packages.ts';
import { parseSource } from './parse/parse.ts';
import type { Project } from './project.ts';
import type { Premise, Question } from './questions.ts';
import { RefusedFile } from './refused.ts';
import { Resolver } from './resolve/resolver.ts';
import type { Roots } from './roots.ts';
import { ServerFiles } from './server-files.ts';
import type { SourceText } from './sources.ts';

export interface ParsedFile {
  file: IndexedFile;
  version: string;
}

export function parseFile(path: string, { text, version }: SourceText): ParsedFile {
  return { file: new IndexedFile(parseSource(path, text)), version };
}

export interface RecordingHost extends Host {
  premises: ReadonlySet<Premise>;
}

/** The project during one call. Each thing on disk is looked at once, and the next snapshot looks again. */
export class Snapshot implements Search {
  readonly cwd: string;
  readonly roots: Roots;
  readonly configOf: (directory: string) => Config;
  /** Offered each tree that was parsed for an import, before it is dropped. */
  onParsed: ((parsed: ParsedFile) => void) | undefined;
  readonly #resolver = new Resolver();
  readonly #servers = new ServerFiles(this);
  readonly #serverPremises = memoize((directory) => this.#ask(['servers', directory]));
  readonly #versions = new Map<string, string | undefined>();
  readonly #packages = new Map<string, PackageInfo>();
  readonly #verdicts = new Map<Premise, boolean>();
  /** By folder and specifier. One object serves every result that rests on an import. */
  readonly #imports = memoize((directory) => memoize((specifier) => this.#ask(['import', directory, specifier])));

  constructor(readonly project: Project) {
    this.cwd = project.cwd;
    this.roots = project.roots;
    this.configOf = configFinder(project.configFile, this.#resolver, project.roots);
  }

  versionOf(path: string): string | undefined {
    return remember(this.#versions, path, () => this.project.sources.versionOf(path));
  }

  read(path: string): SourceText {
    const source = this.project.sources.read(path);
    this.#versions.set(path, source.version);
    return source;
  }

  holds(premise: Premise): boolean {
    return remember(this.#verdicts, premise, ({ question, answer }) => this.#answerTo(question) === answer);
  }

  /** The files that these premises are about. */
  importsAmong(premises: readonly Premise[]): string[] {
    const paths = premises.flatMap(({ question }) => {
      if (question[0] === 'servers') return this.#servers.around(question[1]);
      return question[0] === 'import' ? this.#resolve(question[2], question[1]) : undefined;
    });
    return [...new Set(paths.filter((path) => typeof path === 'string'))];
  }

  /** A host for one analysis of one file, which notes what it is asked. */
  hostFor(own: ModuleSummary, types?: TypeOracle): RecordingHost {
    const premises = new Set<Premise>();
    // Holds each summary for the whole analysis, so that a file has one identity even if the store drops it.
    const modules = new Map<string, ModuleSummary | undefined>([[own.path, own]]);
    const importsOf = memoize((importer) => {
      const directory = dirname(importer);
      return memoize((specifier) => {
        const path = this.#resolve(specifier, directory);
        const summary = path === undefined ? undefined : remember(modules, path, () => this.#summaryOf(path));
        premises.add(this.#imports(directory)(specifier));
        return summary;
      });
    });
    const packageOf = memoize((path): PackageInfo => {
      premises.add(this.#ask(['package', path]));
      const info = this.#packageOf(path);
      const versionOf = memoize((name) => {
        premises.add(this.#ask(['dependency', path, name]));
        return info.versionOf(name);
      });
      return { ...info, versionOf };
    });
    const serverModules = (path: string): ModuleSummary[] => {
      premises.add(this.#serverPremises(dirname(path)));
      const paths = this.#servers.around(dirname(path));
      return paths.flatMap((server) => remember(modules, server, () => this.#summaryOf(server)) ?? []);
    };
    return {
      premises,
      importedModule: (specifier, importer) => importsOf(importer)(specifier),
      packageOf,
      serverModules,
      types,
    };
  }

  #ask(question: Question): Premise {
    return { question, answer: this.#answerTo(question) };
  }

  #answerTo(question: Question): string {
    if (question[0] === 'import') {
      const path = this.#resolve(question[2], question[1]);
      return path === undefined ? '' : `${path} ${this.versionOf(path)}`;
    }
    if (question[0] === 'servers') {
      return digestOf(
        this.#servers
          .around(question[1])
          .map((path) => `${path} ${this.versionOf(path)}`)
          .join(),
      );
    }
    const info = this.#packageOf(question[1]);
    return question[0] === 'package' ? JSON.stringify(info) : (info.versionOf(question[2]) ?? '');
  }

  #resolve(specifier: string, directory: string): string | undefined {
    const path = specifier.includes('\0') ? undefined : this.#resolver.resolve(specifier, directory);
    return path !== undefined && this.roots.allows(path) ? path : undefined;
  }

  #packageOf(path: string): PackageInfo {
    return remember(this.#packages, dirname(path), () => readPackageInfo(path));
  }

  /** Only summaries that were asked for are kept. Few files are first imported after their own turn. */
  #summaryOf(path: string): ModuleSummary | undefined {
    const { summaries } = this.project;
    const kept = summaries.get(path);
    if (kept && kept.version === this.versionOf(path)) return kept.summary;
    try {
      const parsed = parseFile(path, this.read(path));
      summaries.set(path, { version: parsed.version, summary: parsed.file.summary });
      this.onParsed?.(parsed);
      return parsed.file.summary;
    } catch (error) {
      // Its own scan says what is wrong with it. To an importer it is only unknown.
      // A stack overflow is not remembered, as it also depends on how deep the importer's question was.
      if (error instanceof RefusedFile)
        summaries.set(path, { version: this.versionOf(path) ?? '', summary: undefined });
      return undefined;
    }
  }
}
