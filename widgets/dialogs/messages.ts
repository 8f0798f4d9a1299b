import type { App } from '../../engine/app/app.js';
import { checkObject } from '../../engine/base/check.js';
import type { LabelContent } from '../../engine/content/label-content.js';
import type { Description } from '../../engine/content/semantics.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import type { Widget } from '../../engine/tree/widget.js';
import { Label } from '../labels/label.js';
import { Vbox } from '../layout/box.js';
import { Viewport } from '../layout/viewport.js';
import { Wrapper } from '../layout/wrapper.js';
import { TextField } from '../text/text-field.js';
import type { TextFieldOptions } from '../text/text-options.js';
import { boxInsets } from '../theme/boxes.js';
import type { DialogBox } from './dialog-box.js';
import { Dialog, type DialogButton } from './dialog.js';

export interface MessageOptions {
  readonly title?: LabelContent;
  /** The labels of the buttons. */
  readonly ok?: LabelContent;
  readonly cancel?: LabelContent;
}

export interface PromptOptions
  extends
    MessageOptions,
    Pick<TextFieldOptions, 'value' | 'placeholder' | 'password' | 'numeric' | 'maxLength' | 'validate'> {}

const WIDTH = 380;

/** Gives way to a field and the buttons, but keeps a line in view. */
class MessageRoom extends Wrapper {
  protected override measure(): SizeHint {
    const hint = super.measure();
    return { ...hint, minHeight: Math.min(hint.height, this.look.controlHeight) };
  }
}

class MessageDialog<Result> extends Dialog<Result> {
  readonly #message: Label;

  /** A string is shown exactly as it is, since a message often quotes what the user wrote. */
  constructor(
    message: LabelContent,
    title: LabelContent,
    buttons: readonly DialogButton<Result>[],
    field?: Widget,
  ) {
    super({ label: title, buttons });
    this.#message = new Label({
      label: typeof message === 'string' ? { text: message } : message,
      wrap: true,
    });
    const viewport = new Viewport({ child: this.#message, scrollbars: 'vertical', style: { box: 'none' } });
    const text = new MessageRoom({ child: viewport });
    this.content = new Vbox({ gap: 12, children: field ? [text, field] : [text] });
    this.initialFocus = field ?? this.buttons.at(-1);
  }

  /** It grows for long labels, so that its buttons are stacked only on a narrow canvas. */
  protected override measure(): SizeHint {
    const { look, scale, child } = this;
    const { left, right } = boxInsets(look.box, look, scale);
    const width = (child as DialogBox).widthForButtons(WIDTH - left - right) + left + right;
    return { ...super.measure(), width };
  }

  protected override describe(): Description {
    const { name } = this.#message;
    return { ...super.describe(), role: 'alertdialog', name: this.name || name, description: name };
  }
}

/** Shows a message, and resolves when it has been dismissed. */
export async function alert(app: App, message: LabelContent, options: MessageOptions = {}): Promise<void> {
  const { title = 'Message', ok = 'OK' } = checkObject('options', options);
  await new MessageDialog(message, title, [{ label: ok, default: true }]).open(app);
}

/** The dialog of `confirm`, for a caller that may have to close it. @internal */
export function confirmDialog(message: LabelContent, options: MessageOptions): Dialog<boolean> {
  const { title = 'Confirm', ok = 'OK', cancel = 'Cancel' } = checkObject('options', options);
  return new MessageDialog(message, title, [{ label: cancel }, { label: ok, default: true, value: true }]);
}

/** Resolves to true for OK, and to false however else the dialog ends. */
export async function confirm(
  app: App,
  message: LabelContent,
  options: MessageOptions = {},
): Promise<boolean> {
  return (await confirmDialog(message, options).open(app)) ?? false;
}

/** Resolves to the text, or to undefined if it is cancelled. Text that `validate` objects to is not accepted. */
export function prompt(
  app: App,
  message: LabelContent,
  options: PromptOptions = {},
): Promise<string | undefined> {
  const { title = 'Question', ok = 'OK', cancel = 'Cancel', ...rest } = checkObject('options', options);
  const field = new TextField({ ...rest, label: typeof message === 'string' ? { text: message } : message });
  const result = (): string | undefined => (field.error === undefined ? field.value : undefined);
  field.selectAll();
  return new MessageDialog(
    message,
    title,
    [{ label: cancel }, { label: ok, default: true, result }],
    field,
  ).open(app);
}
