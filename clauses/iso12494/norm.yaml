title:
  en: "GOST R ISO 12494-2016: atmospheric icing of structures"
  ru: "ГОСТ Р ИСО 12494-2016: атмосферное обледенение конструкций"
standing:
  en: In force from 2017-05-01. It translates ISO 12494:2001, which ISO has replaced with a 2017 edition that we have not compared.
  ru: Действует с 01.05.2017. Это перевод ISO 12494:2001; ИСО заменила его изданием 2017 года, с которым мы не сверялись.
