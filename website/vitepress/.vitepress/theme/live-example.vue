<!-- A block of code with its result. The example runs in a frame of its own, and only while it is in view. -->
<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, watch } from 'vue';
import type { Report } from '../../../examples/report.ts';
import { running, start } from './running.ts';

/** `background` is the colour of the stage that the example is given. It is empty if the example makes its own. */
const { example, background } = defineProps<{ example: string; background: string }>();

/** The least size of the frame, in which an example that fills its stage has room. */
const LEAST = background ? { width: 400, height: 240 } : { width: 560, height: 400 };
/** A larger scene, such as a long list, is cut off rather than made too small to read. */
const MOST = { width: 800, height: 480 };
const MAX_LINES = 50;

const screen = ref<HTMLElement>();
const frame = ref<HTMLIFrameElement>();
const room = ref({ width: 0, height: 0 });
const needed = ref(LEAST);
const restarts = ref(0);
const started = ref(false);
const outlined = ref(false);
const lines = ref<{ type: string; text: string }[]>([]);

const isRunning = computed(() => running.has(example));
const address = withBase(`/examples/index.html?${new URLSearchParams({ example, background })}`);

/** The frame fills its room. If the scene needs more, the frame is larger and is scaled down. */
const frameStyle = computed(() => {
  const { width, height } = room.value;
  const scale = Math.min(1, width / needed.value.width, height / needed.value.height) || 1;
  return { width: `${width / scale}px`, height: `${height / scale}px`, transform: `scale(${scale})` };
});

function receive({ source, data }: MessageEvent<Report>): void {
  if (!frame.value || source !== frame.value.contentWindow) return;
  if (data.type !== 'started') {
    lines.value = [...lines.value, data].slice(-MAX_LINES);
    return;
  }
  const side = (name: 'width' | 'height') => Math.min(MOST[name], Math.max(LEAST[name], data[name]));
  needed.value = { width: side('width'), height: side('height') };
  outlined.value = data.outlined;
  started.value = true;
}

function restart(): void {
  restarts.value++;
  start(example);
}

watch([isRunning, restarts], () => {
  started.value = false;
  lines.value = [];
});

let observers: (IntersectionObserver | ResizeObserver)[] = [];

onMounted(() => {
  observers = [
    new ResizeObserver(([{ contentRect }]) => {
      room.value = { width: contentRect.width, height: contentRect.height };
    }),
    // It starts once half of it shows, so that the reader sees its animation, and stops once none does.
    new IntersectionObserver(
      (entries) => {
        for (const { intersectionRatio, isIntersecting } of entries) {
          if (intersectionRatio >= 0.5) start(example);
          else if (!isIntersecting) running.delete(example);
        }
      },
      { threshold: [0, 0.5] },
    ),
  ];
  for (const observer of observers) observer.observe(screen.value as HTMLElement);
  addEventListener('message', receive);
});

onUnmounted(() => {
  for (const observer of observers) observer.disconnect();
  removeEventListener('message', receive);
  running.delete(example);
});
</script>

<template>
  <div class="live-example" :data-example="example" :data-started="started">
    <slot />
    <figure>
      <div ref="screen" class="screen" :class="{ given: background }" :style="{ background }">
        <iframe v-if="isRunning" ref="frame" :key="restarts" :src="address" :style="frameStyle" title="The example, running" />
        <div v-if="lines.length > 0" class="console">
          <div v-for="(line, index) in lines" :key="index" :class="line.type">{{ line.text }}</div>
        </div>
      </div>
      <figcaption>
        <span>{{ outlined ? 'These actors paint nothing, so they are outlined.' : '' }}</span>
        <button type="button" @click="restart">{{ isRunning ? 'Restart' : 'Run' }}</button>
      </figcaption>
    </figure>
  </div>
</template>
