import { useData } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h, onMounted, ref, useId, watchEffect } from 'vue';
import './style.css';

/** Draws a diagram of Mermaid in the browser. */
const Diagram = {
  props: ['source'],
  setup(props) {
    const [svg, id, { isDark }] = [ref(''), useId(), useData()];
    onMounted(() =>
      watchEffect(async () => {
        const [theme, source] = [isDark.value ? 'dark' : 'neutral', props.source];
        const { default: mermaid } = await import('mermaid');
        mermaid.initialize({ startOnLoad: false, theme });
        svg.value = (await mermaid.render(`${id}-${theme}`, source)).svg;
      }),
    );
    return () => h('div', { class: 'diagram', innerHTML: svg.value });
  },
};

export default { extends: DefaultTheme, enhanceApp: ({ app }) => app.component('Diagram', Diagram) };
