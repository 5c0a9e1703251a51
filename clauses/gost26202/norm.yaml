title:
  en: "GOST 26202-84: vessel shells and heads under support loads"
  ru: "ГОСТ 26202-84: обечайки и днища сосудов под опорными нагрузками"
standing:
  en: Superseded, first by GOST R 52857.5-2007 and then by GOST 34233.5-2017. It checks the wall, not the supports themselves.
  ru: Устарел; ему на смену пришли ГОСТ Р 52857.5-2007, затем ГОСТ 34233.5-2017. Проверяется стенка, а не сами опоры.
