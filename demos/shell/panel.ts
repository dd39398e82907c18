import { element } from './element.ts';

/** A control in the panel. Setting its value does not call its listener. */
export interface Control<Value> {
  value: Value;
  disabled: boolean;
}

/** What a slider covers and how it reads. */
export interface SliderOptions {
  min: number;
  max: number;
  value: number;
  step?: number;
  /** The text beside the label. */
  format?: (value: number) => string;
  /** Calls the listener when the thumb is let go, and not while it moves. For costly changes. */
  onRelease?: boolean;
}

function control<Value>(input: { disabled: boolean }, read: () => Value, write: (value: Value) => void) {
  return {
    get value() {
      return read();
    },
    set value(value) {
      write(value);
    },
    get disabled() {
      return input.disabled;
    },
    set disabled(disabled) {
      input.disabled = disabled;
    },
  };
}

/** A demo's controls. Each call adds one below the last. */
export class Panel {
  constructor(readonly root: HTMLElement) {}

  /** Starts a group of controls. */
  heading(text: string): void {
    this.root.append(element('h2', {}, text));
  }

  /** A paragraph. Screen readers announce changes to its `textContent`. */
  note(text = ''): HTMLElement {
    return this.root.appendChild(element('p', { role: 'status' }, text));
  }

  /** A labelled figure; set the `textContent` of what this returns. */
  readout(label: string): HTMLElement {
    const value = element('span', { className: 'value' });
    this.root.append(element('div', { className: 'control' }, label, value));
    return value;
  }

  /** Under a heading, the keys or buttons for each action. */
  legend(heading: string, keys: Record<string, string>): void {
    this.heading(heading);
    for (const [action, key] of Object.entries(keys)) this.readout(action).textContent = key;
  }

  /** A panel within this one, for controls that are replaced or hidden together. */
  group(): Panel {
    return new Panel(this.root.appendChild(element('div', { className: 'group' })));
  }

  /** A number in a range. */
  slider(label: string, options: SliderOptions, onChange: (value: number) => void): Control<number> {
    const { min, max, step = 1, format = String, onRelease } = options;
    const input = element('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}`, ariaLabel: label });
    const text = element('span', { className: 'value', ariaHidden: 'true' });
    const show = (value: number) => {
      input.valueAsNumber = value;
      text.textContent = input.ariaValueText = format(value);
    };
    show(options.value);
    input.addEventListener('input', () => show(input.valueAsNumber));
    input.addEventListener(onRelease ? 'change' : 'input', () => onChange(input.valueAsNumber));
    this.#row(label, text, input);
    return control(input, () => input.valueAsNumber, show);
  }

  /** One of `choices`: a list of values, or the label of each value. The first is chosen to begin with. */
  select<Value extends string>(
    label: string,
    choices: readonly Value[] | Record<Value, string>,
    onChange: (value: Value) => void,
  ): Control<Value> {
    const pairs = Array.isArray(choices) ? choices.map((value) => [value, value]) : Object.entries(choices);
    const input = element('select', { ariaLabel: label }, ...pairs.map(([value, text]) => new Option(text, value)));
    const read = () => input.value as Value;
    input.addEventListener('change', () => onChange(read()));
    this.#row(label, input);
    return control(input, read, (value) => Object.assign(input, { value }));
  }

  /** On or off. */
  toggle(label: string, checked: boolean, onChange: (checked: boolean) => void): Control<boolean> {
    const input = element('input', { type: 'checkbox', role: 'switch', checked });
    const read = () => input.checked;
    input.addEventListener('change', () => onChange(read()));
    this.#row(label, input);
    return control(input, read, (value) => Object.assign(input, { checked: value }));
  }

  /** A button; a panel's one `primary` button is amber. */
  button(label: string, onClick: () => void, { primary = false } = {}): HTMLButtonElement {
    const button = element('button', { type: 'button', className: primary ? 'primary' : '' }, label);
    button.addEventListener('click', () => onClick());
    return this.root.appendChild(button);
  }

  #row(label: string, ...children: HTMLElement[]): void {
    this.root.append(element('label', { className: 'control' }, label, ...children));
  }
}
