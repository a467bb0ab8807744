import type { Phrase } from './catalogue.ts'
import { LEAST_JAVA, type SparkNeed } from '../contract/engine-choices.ts'

/** What to do about each need. The Settings dialog says it beforehand, and a failed analysis afterwards. */
export const SPARK_NEEDS = {
  system: ['Spark needs Linux or macOS.', 'Spark richiede Linux o macOS.'],
  spark: [
    'Spark 4 was not found: install it with “pip install pyspark”, or set SPARK_HOME.',
    'Spark 4 non è stato trovato: installalo con «pip install pyspark», o imposta SPARK_HOME.',
  ],
  java: [
    `Java ${LEAST_JAVA} or later was not found: install openjdk-17-jre-headless or Temurin, or set JAVA_HOME.`,
    `Java ${LEAST_JAVA} o successivo non è stato trovato: installa openjdk-17-jre-headless o Temurin, o imposta JAVA_HOME.`,
  ],
} satisfies Record<SparkNeed, Phrase>
