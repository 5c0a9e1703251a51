title:
  en: "VNIMI 1972: slope angles of pit walls, benches and dumps"
  ru: "ВНИМИ, 1972: углы наклона бортов, откосов уступов и отвалов"
standing:
  en: >-
    A historical method. It was followed by the 1998 rules for coal pits and by Rostekhnadzor order 439 of
    13 November 2020.
  ru: >-
    Историческая методика. Позднее вышли правила 1998 года для угольных разрезов и приказ Ростехнадзора № 439
    от 13 ноября 2020 года.
