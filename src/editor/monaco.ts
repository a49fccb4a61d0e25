// Monaco with only the features that we use, and without its own copy of TypeScript.
import { loader } from "@monaco-editor/react";
import * as monaco from "monaco-editor/editor";
// `features/suggest` registers only inline completions, not the list.
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/format/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/gotoSymbol/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/iPadShowKeyboard/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/rename/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript";

export const LANGUAGE = "typescript";

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Without this, the React wrapper fetches another Monaco from a CDN.
loader.config({ monaco });

monaco.languages.register({ id: LANGUAGE });
monaco.languages.setLanguageConfiguration(LANGUAGE, conf);
monaco.languages.setMonarchTokensProvider(LANGUAGE, language);

export { monaco };
