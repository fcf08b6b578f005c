/** American zones change their clocks with New York, so they need no date. By the hours that they are behind it. */
export const BEHIND_NEW_YORK = [
  'et est edt eastern ny nyc nyse york toronto montreal detroit',
  'ct cst cdt central chicago dallas houston',
  'mt mdt mountain denver',
  'pt pst pdt pacific angeles francisco seattle vancouver',
];

/** Hours ahead of UTC. Arizona keeps MST all year. */
export const OFFSETS = { z: 0, utc: 0, gmt: 0, zulu: 0, mst: -7, bst: 1, cest: 2, hkt: 8, sgt: 8, jst: 9, kst: 9 };

/** Places that the time zone database knows by another name. */
export const PLACES = {
  uk: 'Europe/London',
  cet: 'Europe/Paris',
  frankfurt: 'Europe/Berlin',
  milan: 'Europe/Rome',
  geneva: 'Europe/Zurich',
  india: 'Asia/Kolkata',
  mumbai: 'Asia/Kolkata',
  china: 'Asia/Shanghai',
  beijing: 'Asia/Shanghai',
  japan: 'Asia/Tokyo',
};

/** These name a zone, but not surely which. */
export const VAGUE = /\b([ew]es?t|mes?z|msk|ist|ae[sd]t|europe|european|asia)\b/;
