export { Button, type ButtonProps, type ButtonSignals } from './button.ts';
export type { CheckableProps, CheckableSignals } from './checkable.ts';
export { Checkbox } from './checkbox.ts';
export type { ChoiceSignals } from './choice.ts';
export { Dialog, type DialogProps, type DialogSignals } from './dialog.ts';
export { FormField, type FormFieldProps } from './form-field.ts';
export { Label } from './label.ts';
export { Menu, type MenuProps, type MenuSignals } from './menu.ts';
export type { Option } from './options.ts';
export { ProgressBar } from './progress-bar.ts';
export { RadioGroup, type RadioGroupProps } from './radio-group.ts';
export type { RangeProps } from './range.ts';
export {
  ListView,
  type ListViewProps,
  type ListViewSignals,
  type ScrollToIndexOptions,
} from './scrolling/list-view.ts';
export { ScrollView, type ScrollViewProps, type ScrollViewSignals } from './scrolling/scroll-view.ts';
export { Select, type SelectProps } from './select.ts';
export { Slider, type SliderSignals } from './slider.ts';
export { Tabs, type TabsProps, type TabsSignals } from './tabs.ts';
export { TextField, type TextFieldProps, type TextFieldSignals } from './text-field.ts';
export { darkTheme, lightTheme } from './theme/default-themes.ts';
export { getTheme, setTheme } from './theme/inheritance.ts';
export { type PartOptions, stylePart } from './theme/part.ts';
export { pixelTheme } from './theme/pixel-theme.ts';
export type { PartStyle, PixelArt, Theme } from './theme/theme.ts';
export { showToast, Toast, type ToastProps, type ToastSignals } from './toast.ts';
export { Toggle } from './toggle.ts';
export { Tooltip, type TooltipProps } from './tooltip.ts';
export { Widget, type WidgetProps, type WidgetSignals } from './widget.ts';
