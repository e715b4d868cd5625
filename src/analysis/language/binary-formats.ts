/** The end of the name of a file whose format is never text. */
export const BINARY_SUFFIX: RegExp = new RegExp(
  `\\.(${`7z aif aiff ape au avi bin bmp bz2 class der dll doc egg exe flac gif gz ico jar jpeg jpg m4a mo mov mp3 mp4 mpc npy
    ogg otf pcap pdf pickle pkl png pyc so sqlite swf tar tgz tif tiff torrent ttf wav webp wma xls xlsx xz zip`
    .split(/\s+/)
    .join("|")})$`,
  "i",
);
