// A component for each widget. As in components.ts, a bundler drops those that are unused.
import type { ReactNode, Ref } from 'react';
import * as widgets from '../widgets/index.ts';
import type { ElementProps, SceneClass } from './prop-types.ts';
import { widget } from './widget.ts';

export const Button = /* @__PURE__ */ widget(widgets.Button, { sendsClicked: true });
export const FormField = /* @__PURE__ */ widget(widgets.FormField);
export const Label = /* @__PURE__ */ widget(widgets.Label);
export const ProgressBar = /* @__PURE__ */ widget(widgets.ProgressBar);
export const ScrollView = /* @__PURE__ */ widget(widgets.ScrollView);
export const Widget = /* @__PURE__ */ widget(widgets.Widget);

// Inputs
export const Checkbox = /* @__PURE__ */ widget(widgets.Checkbox, { controlled: 'checked' });
export const RadioGroup = /* @__PURE__ */ widget(widgets.RadioGroup, {
  controlled: 'value',
}) as ChoiceComponent<'RadioGroup'>;
export const Select = /* @__PURE__ */ widget(widgets.Select, { controlled: 'value' }) as ChoiceComponent<'Select'>;
export const Slider = /* @__PURE__ */ widget(widgets.Slider, { controlled: 'value' });
export const Tabs = /* @__PURE__ */ widget(widgets.Tabs, { controlled: 'selected', childrenAs: 'pages' });
export const TextField = /* @__PURE__ */ widget(widgets.TextField, { controlled: 'value' });
export const Toggle = /* @__PURE__ */ widget(widgets.Toggle, { controlled: 'checked' });

// Popups
export const Dialog = /* @__PURE__ */ widget(widgets.Dialog);
export const Menu = /* @__PURE__ */ widget(widgets.Menu) as MenuComponent;
export const Toast = /* @__PURE__ */ widget(widgets.Toast);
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
