/** The named colours of CSS Color 4, but for the spellings with "grey". Each name has six hex digits, and the last four. */
export const COLOR_NAMES =
  'aliceblue#f0f8ffantiquewhite#faebd7aqua#00ffffaquamarine#7fffd4azure#f0ffffbeige#f5f5dcbisque#ffe4c4black#000000' +
  'blanchedalmond#ffebcdblue#0000ffblueviolet#8a2be2brown#a52a2aburlywood#deb887cadetblue#5f9ea0chartreuse#7fff00' +
  'chocolate#d2691ecoral#ff7f50cornflowerblue#6495edcornsilk#fff8dccrimson#dc143ccyan#00ffffdarkblue#00008b' +
  'darkcyan#008b8bdarkgoldenrod#b8860bdarkgray#a9a9a9darkgreen#006400darkkhaki#bdb76bdarkmagenta#8b008b' +
  'darkolivegreen#556b2fdarkorange#ff8c00darkorchid#9932ccdarkred#8b0000darksalmon#e9967adarkseagreen#8fbc8f' +
  'darkslateblue#483d8bdarkslategray#2f4f4fdarkturquoise#00ced1darkviolet#9400d3deeppink#ff1493deepskyblue#00bfff' +
  'dimgray#696969dodgerblue#1e90fffirebrick#b22222floralwhite#fffaf0forestgreen#228b22fuchsia#ff00ff' +
  'gainsboro#dcdcdcghostwhite#f8f8ffgold#ffd700goldenrod#daa520gray#808080green#008000greenyellow#adff2f' +
  'honeydew#f0fff0hotpink#ff69b4indianred#cd5c5cindigo#4b0082ivory#fffff0khaki#f0e68clavender#e6e6fa' +
  'lavenderblush#fff0f5lawngreen#7cfc00lemonchiffon#fffacdlightblue#add8e6lightcoral#f08080lightcyan#e0ffff' +
  'lightgoldenrodyellow#fafad2lightgray#d3d3d3lightgreen#90ee90lightpink#ffb6c1lightsalmon#ffa07a' +
  'lightseagreen#20b2aalightskyblue#87cefalightslategray#778899lightsteelblue#b0c4delightyellow#ffffe0lime#00ff00' +
  'limegreen#32cd32linen#faf0e6magenta#ff00ffmaroon#800000mediumaquamarine#66cdaamediumblue#0000cd' +
  'mediumorchid#ba55d3mediumpurple#9370dbmediumseagreen#3cb371mediumslateblue#7b68eemediumspringgreen#00fa9a' +
  'mediumturquoise#48d1ccmediumvioletred#c71585midnightblue#191970mintcream#f5fffamistyrose#ffe4e1moccasin#ffe4b5' +
  'navajowhite#ffdeadnavy#000080oldlace#fdf5e6olive#808000olivedrab#6b8e23orange#ffa500orangered#ff4500' +
  'orchid#da70d6palegoldenrod#eee8aapalegreen#98fb98paleturquoise#afeeeepalevioletred#db7093papayawhip#ffefd5' +
  'peachpuff#ffdab9peru#cd853fpink#ffc0cbplum#dda0ddpowderblue#b0e0e6purple#800080rebeccapurple#663399red#ff0000' +
  'rosybrown#bc8f8froyalblue#4169e1saddlebrown#8b4513salmon#fa8072sandybrown#f4a460seagreen#2e8b57seashell#fff5ee' +
  'sienna#a0522dsilver#c0c0c0skyblue#87ceebslateblue#6a5acdslategray#708090snow#fffafaspringgreen#00ff7f' +
  'steelblue#4682b4tan#d2b48cteal#008080thistle#d8bfd8tomato#ff6347turquoise#40e0d0violet#ee82eewheat#f5deb3' +
  'white#ffffffwhitesmoke#f5f5f5yellow#ffff00yellowgreen#9acd32transparent#0000';
