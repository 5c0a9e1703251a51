title:
  en: "SP 38.13330 (draft): wave, ship and ice loads on hydraulic structures"
  ru: "СП 38.13330 (проект): нагрузки от волн, судов и льда на гидротехнические сооружения"
standing:
  en: >-
    The first draft of the revision of SP 38.13330.2012; it was never in force.
    The revision was issued as SP 38.13330.2018, which we have not seen and which may differ.
  ru: >-
    Первая редакция проекта пересмотра СП 38.13330.2012; в действие не вводилась.
    По итогам пересмотра издан СП 38.13330.2018; с ним текст не сверялся, возможны отличия.
notice:
  en: "Results come from a draft of SP 38.13330 that was never in force."
  ru: "Результаты получены по проекту СП 38.13330, который не вводился в действие."
