// A component for each widget. As in components.ts, a bundler drops those that are unused.
import type { ReactNode, Ref } from 'react';
import * as widgets from '../widgets/index.ts';
import type { ElementProps, SceneClass } from './prop-types.ts';
import { widget } from './widget.ts';

/**
 * A `Button`, with its properties and signals as props.
 * @example <Button text="Play" onClicked={play} />
 */
export const Button = /* @__PURE__ */ widget(widgets.Button, { sendsClicked: true });
/**
 * A `FormField`, with its properties and signals as props.
 * @example <FormField text="Volume"><Slider defaultValue={80} /></FormField>
 */
export const FormField = /* @__PURE__ */ widget(widgets.FormField);
/**
 * A `Label`, with its properties and signals as props.
 * @example <Label>Your progress will be lost.</Label>
 */
export const Label = /* @__PURE__ */ widget(widgets.Label);
/**
 * A `ProgressBar`, with its properties and signals as props.
 * @example <ProgressBar max={1} value={0.6} />
 */
export const ProgressBar = /* @__PURE__ */ widget(widgets.ProgressBar);
/**
 * A `ScrollView`, with its properties and signals as props.
 * @example <ScrollView height={200}><Actor width={200} height={900} /></ScrollView>
 */
export const ScrollView = /* @__PURE__ */ widget(widgets.ScrollView);
/**
 * A `Widget`, with its properties and signals as props.
 * @example <Widget theme={{ tokens: { accent: 'gold' } }}><Slider /></Widget>
 */
export const Widget = /* @__PURE__ */ widget(widgets.Widget);

// Inputs
/**
 * A `Checkbox`. With `checked` it is controlled, and `defaultChecked` gives it a first value only.
 * @example <Checkbox text="Remember me" defaultChecked />
 */
export const Checkbox = /* @__PURE__ */ widget(widgets.Checkbox, { controlled: 'checked' });
/**
 * A `RadioGroup`. With `value` it is controlled, and `defaultValue` gives it a first value only.
 * @example <RadioGroup options={['Easy', 'Hard']} defaultValue="Easy" />
 */
export const RadioGroup = /* @__PURE__ */ widget(widgets.RadioGroup, {
  controlled: 'value',
}) as ChoiceComponent<'RadioGroup'>;
/**
 * A `Select`. With `value` it is controlled, and `defaultValue` gives it a first value only.
 * @example <Select options={['Low', 'High']} onChange={(quality) => console.log(quality)} />
 */
export const Select = /* @__PURE__ */ widget(widgets.Select, { controlled: 'value' }) as ChoiceComponent<'Select'>;
/**
 * A `Slider`. With `value` it is controlled, and `defaultValue` gives it a first value only.
 * @example <Slider defaultValue={80} onChange={(volume) => console.log(volume)} />
 */
export const Slider = /* @__PURE__ */ widget(widgets.Slider, { controlled: 'value' });
/**
 * A `Tabs`. With `selected` it is controlled, and `defaultSelected` gives it a first value only.
 * @example <Tabs labels={['Sound', 'Video']}><Label>Volume</Label><Label>Quality</Label></Tabs>
 */
export const Tabs = /* @__PURE__ */ widget(widgets.Tabs, { controlled: 'selected', childrenAs: 'pages' });
/**
 * A `TextField`. With `value` it is controlled, and `defaultValue` gives it a first value only.
 * @example <TextField placeholder="Your name" onChange={(name) => console.log(name)} />
 */
export const TextField = /* @__PURE__ */ widget(widgets.TextField, { controlled: 'value' });
/**
 * A `Toggle`. With `checked` it is controlled, and `defaultChecked` gives it a first value only.
 * @example <Toggle text="Music" defaultChecked />
 */
export const Toggle = /* @__PURE__ */ widget(widgets.Toggle, { controlled: 'checked' });

// Popups
/**
 * A `Dialog`, which `visible` opens. It can also close by itself, so clear your state in `onClosed`.
 * @example <Dialog title="Paused" visible onClosed={play}><Label>Press Escape to go on.</Label></Dialog>
 */
export const Dialog = /* @__PURE__ */ widget(widgets.Dialog);
/**
 * A `Menu`, with its properties and signals as props.
 * @example <Button text="Game"><Menu items={['Save', 'Quit']} onSelected={(item) => console.log(item)} /></Button>
 */
export const Menu = /* @__PURE__ */ widget(widgets.Menu) as MenuComponent;
/**
 * A `Toast`, which `visible` shows. It also closes by itself, so clear your state in `onClosed`.
 * @example <Toast text="Game saved" visible />
 */
export const Toast = /* @__PURE__ */ widget(widgets.Toast);
/**
 * A `Tooltip`, with its properties and signals as props.
 * @example <Button text="Forge"><Tooltip text="Costs 3 iron" /></Button>
 */
export const Tooltip = /* @__PURE__ */ widget(widgets.Tooltip);

/** The props of a generic class's component, without those whose types follow the type of its values. */
type Without<Class extends SceneClass, Names extends string> = Omit<ElementProps<Class>, Names | 'ref'>;

/** A radio group or a select, whose options settle the type of its value. */
type ChoiceComponent<Name extends 'RadioGroup' | 'Select'> = <Value = string>(
  props: Without<(typeof widgets)[Name], 'options' | 'value' | 'onChange'> & {
    options?: readonly widgets.Option<Value>[];
    value?: Value | null;
    defaultValue?: Value | null;
    onChange?: (value: Value) => unknown;
    ref?: Ref<Name extends 'Select' ? widgets.Select<Value> : widgets.RadioGroup<Value>>;
  },
) => ReactNode;

/** A menu, whose items settle the type of what is selected. */
type MenuComponent = <Value = string>(
  props: Without<typeof widgets.Menu, 'items' | 'onSelected'> & {
    items?: readonly (widgets.Option<Value> | null)[];
    onSelected?: (value: Value) => unknown;
    ref?: Ref<widgets.Menu<Value>>;
  },
) => ReactNode;
