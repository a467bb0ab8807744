export const LEAST_JAVA = 17

export const SPARK_FAULTS = {
  // What to do about each `SparkNeed`. The Settings dialog says it beforehand, and a failed analysis afterwards.
  'need:system': ['Spark needs Linux or macOS.', 'Spark richiede Linux o macOS.'],
  'need:spark': [
    'Spark 4 was not found: install it with “pip install pyspark”, or set SPARK_HOME.',
    'Spark 4 non è stato trovato: installalo con «pip install pyspark», o imposta SPARK_HOME.',
  ],
  'need:java': [
    `Java ${LEAST_JAVA} or later was not found: install openjdk-17-jre-headless or Temurin, or set JAVA_HOME.`,
    `Java ${LEAST_JAVA} o successivo non è stato trovato: installa openjdk-17-jre-headless o Temurin, o imposta JAVA_HOME.`,
  ],

  sparkFailed: ['Spark failed: {cause}.', 'Errore di Spark: {cause}.'],
  sparkJobFailed: ['the Spark job failed: {cause}', 'il lavoro di Spark non è riuscito: {cause}'],
  sparkStopped: [
    'Spark stopped on {master}: {cause} (TERZINA_SPARK_LOG=1 shows its log)',
    'Spark si è fermato su {master}: {cause} (TERZINA_SPARK_LOG=1 ne mostra il registro)',
  ],
  sparkGone: ['Spark stopped unexpectedly. Try again.', 'Spark si è interrotto inaspettatamente. Riprova.'],
  withoutSpark: [
    '{causes} To work without Spark, choose “All cores” in File › Settings.',
    '{causes} Per lavorare senza Spark, scegli «Tutti i core» in File › Impostazioni.',
  ],
} as const
