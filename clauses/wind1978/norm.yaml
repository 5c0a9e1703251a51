title:
  en: Guide to the calculation of buildings and structures for wind action (TsNIISK, 1978)
  ru: Руководство по расчёту зданий и сооружений на действие ветра (ЦНИИСК, 1978)
standing:
  en: >-
    A guide to SNiP II-6-74, which SNiP 2.01.07-85 and then SP 20.13330 replaced.
    They use other pressures and factors: do not mix them with these.
  ru: >-
    Руководство к СНиП II-6-74, который заменили СНиП 2.01.07-85, а затем СП 20.13330.
    В них другие напоры и коэффициенты: не смешивайте их с этими.
