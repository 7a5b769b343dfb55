/** Each compiled face by its name, deflated and in base64. */
export declare const faces: Readonly<Record<string, string>>
